package org.runnel.spi;

/**
 * One line of a calculation.
 *
 * @param label what is found
 * @param formula how, as a book prints it
 * @param value the result, in SI
 * @param unit its unit, or an empty string
 */
public record Step(String label, String formula, double value, String unit) {}
