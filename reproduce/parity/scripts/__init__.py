"""`compare`: the variables of two scripts, or saved files, side by side.

Each side becomes a `Workspace`: an Octave script through `octave_script`, a Python one through
`python_script`, and a file through `saved`. `variables` judges the two, and `picture` draws them.
"""

RTOL = 1e-6
