/**
 * Reads a scenario. This module is no public Java API; its keys and file formats are.
 *
 * <p>{@link org.firstpassage.scenario.ScenarioSource} holds the text and the way to the files, and makes a
 * {@link org.firstpassage.scenario.Scenario} for each choice of parameters. One class reads each table, and adds what it
 * means to the {@code Fingerprint} that checkpoints store. The packages below, each using only those after it:
 *
 * <ul>
 *   <li>{@code boundary}: the repair and smoothing of traced outlines;
 *   <li>{@code outline} and {@code grid}: the files with a polygon's boundary and with a rate;
 *   <li>{@code table}: tables of numbers;
 *   <li>{@code toml}: keys and typed values;
 *   <li>{@code formula}: arithmetic, and bounds on it;
 *   <li>{@code input} and {@code text}: files, messages and numbers as text.
 * </ul>
 */
@NullMarked
package org.firstpassage.scenario;

import org.jspecify.annotations.NullMarked;
