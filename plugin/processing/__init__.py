"""The provider and its tools: the only place that knows parameters, contexts and sinks."""
