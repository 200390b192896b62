"""The user's points, and the stops on the network that they snap to."""
