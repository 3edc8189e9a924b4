package org.firstpassage.kmc.walk;

/**
 * The errors that a mover may make.
 *
 * @param gamma the maximum distance of a hop, in units of √(D∆t)
 * @param errorPerHop the chance of going beyond that distance
 * @param tolerance the bias allowed to folded hops along bending walls; 0 for none
 */
public record Accuracy(double gamma, double errorPerHop, double tolerance) {}
