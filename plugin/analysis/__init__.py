"""One function a job: settings in, results out. Tools and scripts differ only around these."""
