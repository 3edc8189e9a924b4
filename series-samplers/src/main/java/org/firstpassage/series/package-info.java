/** First-passage laws of diffusion in simple shapes, and their samplers. */
@NullMarked
package org.firstpassage.series;

import org.jspecify.annotations.NullMarked;
