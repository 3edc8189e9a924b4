"""Writes the images of ImageFileTest into the current folder. Needs numpy, tifffile, Pillow and libtiff's tiffcp.

Each has 20 rows and 18 columns, with 7 * row + 3 * column times a factor.
"""
import subprocess

import numpy as np
import tifffile
from PIL import Image

ramp = np.add.outer(7 * np.arange(20), 3 * np.arange(18))
u8, u16, f32 = ramp.astype("u1"), (300 * ramp).astype("u2"), (ramp / 8).astype("f4")
black = 0 * u8

Image.fromarray(u8).save("u8.png")
Image.fromarray(u16).save("u16.png")
Image.fromarray(np.dstack([u8, u8, u8, black + 200])).save("grey-as-rgba.png")
Image.fromarray(np.dstack([black, u8, black])).save("green.png")
Image.fromarray(np.dstack([black + 1, black, u8])).save("two-stains.png")
Image.fromarray(u8).convert("RGB").quantize(256).save("palette.png")

tifffile.imwrite("imagej-u16.tif", u16, imagej=True, byteorder=">")
tifffile.imwrite("inverted-u8.tif", u8, photometric="miniswhite")
tifffile.imwrite("predictor-u16.tif", u16, compression="zlib", predictor=True, rowsperstrip=8)
tifffile.imwrite("tiled-u16.tif", u16, compression="zlib", predictor=True, tile=(16, 16), byteorder=">")
tifffile.imwrite("f32.tif", f32)
tifffile.imwrite("f64.tif", ramp / 8, compression="zlib")
tifffile.imwrite("i64.tif", ramp.astype("i8"), compression="zlib")
tifffile.imwrite("u32.tif", (20_000_000 * ramp).astype("u4"), compression="zlib")
tifffile.imwrite("negative.tif", (ramp - 5).astype("i2"), compression="zlib")
tifffile.imwrite("rgb.tif", np.dstack([black + 1, u8, black]), photometric="rgb")
tifffile.imwrite("planar.tif", np.stack([black + 1, u8, black]), photometric="rgb", planarconfig="separate")
tifffile.imwrite("channels.tif", np.stack([black, u8]), imagej=True, metadata={"axes": "CYX"})
stack = np.stack([np.stack([black, u8 + 10 * z]) for z in range(3)])
tifffile.imwrite("stack.tif", stack, imagej=True, metadata={"axes": "ZCYX"})
tifffile.imwrite("mask.tif", ramp > 30, photometric="minisblack")
for source, options, name in [
    ("imagej-u16", "-c lzw:2", "lzw-u16"),
    ("f32", "-c zip:3", "predictor-f32"),
    ("rgb", "-c lzw:2", "predictor-rgb"),
    ("inverted-u8", "-c packbits", "packbits-u8"),
    ("f32", "-8", "big-f32"),
]:
    subprocess.run(["tiffcp", *options.split(), source + ".tif", name + ".tif"], check=True)
