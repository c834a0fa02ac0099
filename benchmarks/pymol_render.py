"""Ray traces a structure with PyMOL, in its default settings, through a given camera.

    pymol -cq pymol_render.py -- STRUCTURE STYLE SIDE THREADS X Y Z DISTANCE FOV PICTURE

The camera looks along -z at the point X, Y, Z, with +y up.
"""

import sys

from pymol import cmd

structure, style, side, threads, *camera, picture = sys.argv[1:]
x, y, z, distance, fov = map(float, camera)

cmd.set("max_threads", int(threads))
# Only the model that is drawn is built, as in Nullcone.
cmd.set("defer_builds_mode", 3)
# PyMOL would otherwise move the atoms of a file with unusual SCALE records, such as 4hhb.
cmd.set("pdb_insure_orthogonal", 0)
cmd.load(structure, "molecule")
cmd.remove("solvent")
if style == "surface":
    cmd.show_as("surface")
cmd.util.cbc()
cmd.util.cnc()
cmd.bg_color("white")
cmd.set("opaque_background", 1)

low, high = cmd.get_extent("molecule", state=1)
depth = (high[2] - low[2]) / 2 + 5
rotation = (1, 0, 0, 0, 1, 0, 0, 0, 1)
cmd.set("field_of_view", fov)
cmd.set_view(rotation + (0, 0, -distance, x, y, z, distance - depth, distance + 2 * depth, -fov))
cmd.png(picture, int(side), int(side), ray=1)
