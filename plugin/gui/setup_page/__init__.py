"""The panel's set-up page, where a user sees how a layer is read and settles what is in doubt."""
