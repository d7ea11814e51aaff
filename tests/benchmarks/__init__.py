"""Speed, memory and accuracy on real layers. Run with ./dev bench DATA [NAME]."""
