"""What every picture is drawn with: the style, axes, phase portraits and words."""
