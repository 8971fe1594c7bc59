"""Text and tables as people save them, and as a spreadsheet may safely open them."""
