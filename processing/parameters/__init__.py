"""The parameters, each described once for dialogs, help and reports."""
