package org.runnel.solver;

/**
 * How an explicit method's answer compares with the exact one.
 *
 * @param explicit the method's answer, in SI
 * @param exact the exact answer, in SI
 */
public record Approximation(double explicit, double exact) {
    /** Returns the relative gap; below zero the method undersizes. */
    public double deviation() {
        return explicit / exact - 1;
    }
}
