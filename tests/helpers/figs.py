"""Files like those of MATLAB's `savefig`, in each of its forms, from one description of a figure.

The names and the layout are those found in public files. SciPy writes the plain arrays.
"""

import io
import struct
import zlib
from dataclasses import dataclass, field

import numpy as np
from scipy.io import savemat

FORMS = ("structure", "both", "objects")  # up to R2014a, up to R2024a, and since
HEADER = b"MATLAB 5.0 MAT-file".ljust(124) + b"\0\1IM"
CHILDREN = "matlab.graphics.primitive.world.Group.SerializableChildren"
WORDS = ("Title", "XLabel", "YLabel", "ZLabel")
NAMES = {  # in the structure, and as a class
    "figure": ("figure", "matlab.ui.Figure"),
    "panel": ("uipanel", "matlab.ui.container.Panel"),
    "button": ("uicontrol", "matlab.ui.control.UIControl"),
    "tiles": (None, "layout.TiledChartLayout"),
    "axes": ("axes", "axis.Axes"),
    "polaraxes": ("polaraxes", "axis.PolarAxes"),
    "legend": ("scribe.legend", "illustration.Legend"),
    "text": ("text", "primitive.Text"),
    "group": ("hggroup", "primitive.Group"),
    "transform": ("hgtransform", "primitive.Transform"),
    "plot": ("graph2d.lineseries", "chart.primitive.Line"),
    "line": ("line", "primitive.Line"),
    "stem": ("specgraph.stemseries", "chart.primitive.Stem"),
    "stairs": ("specgraph.stairseries", "chart.primitive.Stair"),
    "errorbar": ("specgraph.errorbarseries", "chart.primitive.ErrorBar"),
    "scatter": ("specgraph.scattergroup", "chart.primitive.Scatter"),
    "bar": ("specgraph.barseries", "chart.primitive.Bar"),
    "area": ("specgraph.areaseries", "chart.primitive.Area"),
    "quiver": ("specgraph.quivergroup", "chart.primitive.Quiver"),
    "contour": ("specgraph.contourgroup", "chart.primitive.Contour"),
    "surface": ("graph3d.surfaceplot", "chart.primitive.Surface"),
    "histogram": ("histogram", "chart.primitive.Histogram"),
    "level": ("constantline", "chart.decoration.ConstantLine"),
    "image": ("image", "primitive.Image"),
    "patch": ("patch", "primitive.Patch"),
    "rectangle": ("rectangle", "primitive.Rectangle"),
    "heatmap": ("heatmap", "chart.HeatmapChart"),
}


@dataclass(eq=False)
class Node:
    kind: str  # of NAMES, or the name of a class
    properties: dict = field(default_factory=dict)
    children: list = field(default_factory=list)


def node(kind, *children, **properties):
    """A property counts as set by hand, unless its mode is given too."""
    return Node(kind, properties, list(children))


def plot(x, y, kind="plot", **more):
    return node(kind, XData=x, YData=y, **more)


def saved(path, form, *children):
    path.write_bytes(content(form, node("figure", *children)))
    return path


def content(form, figure, packed=True):
    version = "080000" if form == "objects" else "070000"
    elements = [array([] if form == "objects" else _structure(figure), f"hgS_{version}")]
    if form != "structure":
        table = _Table()
        root = table.reference([Node("internal.figfile.GraphicsObjects", {"Format3Data": figure})])
        wrapped = _opaque(b"GraphicsObjects", array(root))
        elements += [_record(f"hgM_{version}".encode(), b"GraphicsObjects", wrapped), table.saved()]
    return HEADER + b"".join(compressed(x) if packed else x for x in elements)


def compressed(data):
    body = zlib.compress(data, 1)
    return struct.pack("<II", 15, len(body)) + body


def element(kind, body):
    return struct.pack("<II", kind, len(body)) + body + bytes(-len(body) % 8)


def matrix(form, shape, name, *contents):
    head = element(6, struct.pack("<II", form, 0)) + element(5, struct.pack("<ii", *shape))
    return element(14, head + element(1, name) + b"".join(contents))


def array(value, name="x"):
    stream = io.BytesIO()
    savemat(stream, {name: value}, long_field_names=True)
    return stream.getvalue()[len(HEADER) :]


def _record(name, key, value):
    return matrix(2, (1, 1), name, element(5, struct.pack("<i", len(key))), element(1, key), value)


def _opaque(name, value):
    words = b"".join(element(1, x) for x in (b"", b"MCOS", name))
    return element(14, element(6, struct.pack("<II", 17, 0)) + words + value)


def _structure(one):
    """It lacks what MATLAB's does: a tiled layout, and the idle side of yyaxis."""
    given = {x: y for x, y in one.properties.items() if x not in WORDS and not isinstance(y, Node)}
    children, special = [x for x in one.children if NAMES[x.kind][0]], np.zeros(4)
    for n, name in enumerate(WORDS):
        if name in one.properties:
            children.append(node("text", String=one.properties[name]))
            special[n] = len(children)
    rows = [tuple(_structure(child).values()) for child in children]
    fields = ("type", "handle", "properties", "children", "special")
    inner = np.array(rows, dtype=[(name, object) for name in fields]) if rows else []
    return dict(zip(fields, (NAMES[one.kind][0], 1, given or [], inner, special), strict=True))


def _with_helpers(axes):
    """MATLAB's axes leave their scales, limits and labels to other objects."""
    given, own = axes.properties, {}
    scales = {x: y for x, y in given.items() if x.endswith("Scale")}
    for axis in "XYZ":
        ruler = {"Limits": given.get(f"{axis}Lim"), "TickLabels": given.get(f"{axis}TickLabel")}
        ruler["LimitsMode"] = given.get(f"{axis}LimMode")
        ruler["Label"] = node("text", String=given.get(f"{axis}Label"))
        kind = given.get(f"{axis}Ruler", "Numeric")
        own[f"{axis}Ruler"] = Node(f"axis.decorator.{kind}Ruler", ruler)
    own["Title"] = node("text", String=given.get("Title"))
    own["DataSpace"] = Node("axis.dataspace.CartesianDataSpace", scales)
    own["ChildContainer"] = node("primitive.world.ClipNode", *axes.children)
    if idle := given.get("Idle"):
        other = _with_helpers(idle)
        ruler = node("axis.decorator.DecorationContainer", other["YRuler"])
        colours = node("axis.colorspace.MapColorSpace", other["ChildContainer"], ruler)
        other["DataSpace"].children = [colours]
        own["Camera"] = node("axis.camera.Camera3D", other["DataSpace"])
    return given | own


class _Table:
    def __init__(self):
        self.names, self.classes, self.numbers = {}, {}, {}
        self.blocks, self.cells = [], []

    def reference(self, nodes):
        words = [0xDD000000, 2, len(nodes), 1, *map(self._number, nodes), 1]
        return np.array(words, np.uint32).reshape(-1, 1)

    def _name(self, name):
        return self.names.setdefault(name, len(self.names) + 1)

    def _number(self, one):
        if one in self.numbers:
            return self.numbers[one]
        self.numbers[one], block = len(self.numbers) + 1, []
        self.blocks.append(block)
        given = _with_helpers(one) if one.kind == "axes" else one.properties
        given = {name: value for name, value in given.items() if value is not None}
        modes = {f"{name}Mode": "manual" for name in given if not name.endswith("Mode")}
        for name, value in (modes | given).items():
            if not name.endswith("Mode"):
                block.append(self._property(name + "_I", value))
            elif value == "manual":
                block.append(self._property(name, value))
        if one.children:
            block.append(self._property(CHILDREN, self.reference(one.children[::-1])))
        return self.numbers[one]

    def _property(self, name, value):
        if isinstance(value, str) and value in ("manual", "log", "none"):  # of a fixed list
            return self._name(name), 0, self._name(value)
        self.cells.append(array(self.reference([value]) if isinstance(value, Node) else value))
        return self._name(name), 1, len(self.cells) - 1

    def saved(self):
        classes, objects, blocks = [0] * 4, [0] * 6, [0, 0]
        for (one, number), block in zip(self.numbers.items(), self.blocks, strict=True):
            full = NAMES[one.kind][1] if one.kind in NAMES else one.kind
            full = full if full.startswith("matlab.") else f"matlab.graphics.{full}"
            package, _, name = full.rpartition(".")
            classes += [self._name(package), self._name(name), 0, 0]
            objects += [number, 0, 0, 0, number, 0]
            blocks += [len(block), *(word for triple in block for word in triple)]
            blocks += [0] * (len(blocks) % 2)
        names = "\0".join([*self.names, ""]).encode()
        regions = [names + bytes(-len(names) % 8)]
        regions += [
            np.array(x, "<u4").tobytes() for x in (classes, [], objects, blocks, [], [], [])
        ]
        starts = 40 + np.cumsum([len(x) for x in regions])
        index = np.array([4, len(self.names), *starts], "<u4").tobytes() + b"".join(regions)
        cells = [array(np.frombuffer(index, np.uint8)), element(14, b""), *self.cells]
        wrapper = _opaque(b"FileWrapper__", matrix(1, (len(cells), 1), b"", *cells))
        inner = b"\0\1IM\0\0\0\0" + _record(b"", b"MCOS", wrapper)
        return matrix(9, (1, len(inner)), b"", element(2, inner))
