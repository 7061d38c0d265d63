package org.morphosim.analysis.internal.theory;

/**
 * A relaxation mode at long wavelengths, where its rate is s(q) = K + D·(q/a)².
 *
 * @param rate the real part of K, per second
 * @param frequency the imaginary part of K, which a cycle of pools can cause
 * @param diffusion the real part of D, in µm²/s
 * @param mobile whether it belongs to pools from which the table has a way back to a gap
 * @param reached whether secreted molecules can enter those pools, at the present rates
 */
public record Mode(
    double rate, double frequency, double diffusion, boolean mobile, boolean reached) {}
