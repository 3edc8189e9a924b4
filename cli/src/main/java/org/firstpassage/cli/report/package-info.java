/**
 * What a finished run tells.
 *
 * <ul>
 *   <li>{@code ResultFiles} writes the {@code Results} as {@code ResultTables}, a {@code Summary} and a {@code Report},
 *       which is an {@code HtmlPage} with pictures.
 *   <li>Over time: {@code CurvePictures} and {@code TimePictures} draw each {@code Group} of samples.
 *   <li>Over space: a {@code Scene} draws the {@code Walls} in each {@code View}, over a {@code Field} made from
 *       {@code CellValues}. {@code FieldPictures}, {@code RatePicture}, {@code ImagePicture} and the
 *       {@code PathPicture} of some {@code SamplePaths} say what goes in it. {@code RoundWalls} are spheres and patches.
 * </ul>
 */
@NullMarked
package org.firstpassage.cli.report;

import org.jspecify.annotations.NullMarked;
