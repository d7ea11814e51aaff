"""The Processing algorithms, each in a file or a folder."""
