/** Spheres, rims and the sides of boxes, as boundaries that offer protective domains. */
@NullMarked
package org.firstpassage.kmc.shape.wall;

import org.jspecify.annotations.NullMarked;
