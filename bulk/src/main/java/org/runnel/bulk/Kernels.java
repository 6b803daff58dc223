package org.runnel.bulk;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.flow.Fluid;
import org.runnel.messages.Require;

/**
 * Solves whole arrays of conduits, in SI, to the accuracy of the general solver but with none of its warnings.
 *
 * <p>All arrays of a call have one length, and the result may be one of the inputs. An element with no answer, or with
 * an input that is not valid, becomes NaN; each method returns how many did. An instance is immutable and safe to share.
 */
public final class Kernels {
    /** Elements at a time: few enough for every intermediate array to stay in the first-level cache. */
    private static final int BLOCK = 256;

    private static final int LEAST_FOR_A_THREAD = 1 << 14;
    private static final Fluid NO_FLUID = new Fluid(1, 1);

    private final Lanes lanes;
    private final Executor executor;
    private final int threads;

    private Kernels(Lanes lanes, Executor executor, int threads) {
        this.lanes = lanes;
        this.executor = executor;
        this.threads = threads;
    }

    /** Returns kernels that use vector instructions if this JVM has them, and plain loops if not. */
    public static Kernels fastest() {
        return new Kernels(Lanes.available(), Runnable::run, 1);
    }

    /** Returns kernels that use plain loops. The two kinds may differ in the last bit or two. */
    public static Kernels plain() {
        return new Kernels(Lanes.NONE, Runnable::run, 1);
    }

    /** Returns kernels that share a large array among this many of an executor's threads, and wait for them. */
    public Kernels using(Executor pool, int count) {
        Require.positive("count of threads", count);
        return new Kernels(lanes, pool, count);
    }

    /** Returns true if these kernels use vector instructions. */
    public boolean isVectorised() {
        return lanes.width() > 0;
    }

    /** Finds Darcy's friction factor by Colebrook–White, or 64/Re in laminar flow, for relative roughness from 0 to 1. */
    public int frictionFactor(double[] relativeRoughness, double[] reynolds, double[] result) {
        return run(Kernel.FRICTION_FACTOR, NO_FLUID, result, relativeRoughness, reynolds);
    }

    /** Finds the discharge of full pipes, m³/s, by Colebrook–White, from diameters in m, slopes in m/m and roughness in m. */
    public int pipeDischarge(double[] diameter, double[] slope, double[] roughness, Fluid fluid, double[] result) {
        return run(Kernel.PIPE_DISCHARGE, fluid, result, diameter, slope, roughness);
    }

    /** Finds the gradient of full pipes, m/m, by Colebrook–White, from diameters in m, discharges in m³/s and roughness in m. */
    public int pipeSlope(double[] diameter, double[] discharge, double[] roughness, Fluid fluid, double[] result) {
        return run(Kernel.PIPE_SLOPE, fluid, result, diameter, discharge, roughness);
    }

    /** Finds the diameter of full pipes, m, by Colebrook–White, from discharges in m³/s, slopes in m/m and roughness in m. */
    public int pipeDiameter(double[] discharge, double[] slope, double[] roughness, Fluid fluid, double[] result) {
        return run(Kernel.PIPE_DIAMETER, fluid, result, discharge, slope, roughness);
    }

    /** Finds the lower normal depth in round pipes, m, by Manning, from diameters in m, discharges in m³/s and slopes in m/m. */
    public int circleDepth(double[] diameter, double[] discharge, double[] slope, double[] manningN, double[] result) {
        return run(Kernel.CIRCLE_DEPTH, NO_FLUID, result, diameter, discharge, slope, manningN);
    }

    /**
     * Finds the normal depth in trapezoids, m, by Manning, from bottom widths in m, side slopes as horizontal per
     * vertical, discharges in m³/s and slopes in m/m.
     */
    public int trapezoidDepth(
            double[] bottomWidth,
            double[] sideSlope,
            double[] discharge,
            double[] slope,
            double[] manningN,
            double[] result) {
        return run(Kernel.TRAPEZOID_DEPTH, NO_FLUID, result, bottomWidth, sideSlope, discharge, slope, manningN);
    }

    private int run(Kernel kernel, Fluid fluid, double[] result, double[]... inputs) {
        for (double[] input : inputs) {
            if (input.length != result.length) {
                throw new RunnelException(
                        ErrorCode.INVALID_VALUE,
                        "An input has " + input.length + " elements and the result " + result.length
                                + ". Give them one length.");
            }
        }
        int parts = Math.min(threads, result.length / LEAST_FOR_A_THREAD);
        if (parts <= 1) {
            return range(kernel, fluid, inputs, result, 0, result.length);
        }
        // Parts start on whole blocks, so that no answer depends on the number of threads.
        long each = (result.length / parts / BLOCK + 1L) * BLOCK;
        List<CompletableFuture<Integer>> pending = IntStream.range(0, parts)
                .mapToObj(part -> CompletableFuture.supplyAsync(
                        () -> range(kernel, fluid, inputs, result, (int) Math.min(part * each, result.length), (int)
                                Math.min((part + 1) * each, result.length)),
                        executor))
                .toList();
        return pending.stream().mapToInt(CompletableFuture::join).sum();
    }

    /** The lanes do the usual elements and leave NaN for the rest, which are then done one at a time. */
    private int range(Kernel kernel, Fluid fluid, double[][] inputs, double[] result, int from, int to) {
        int width = lanes.width();
        double[][] work = new double[width == 0 ? 1 : Lanes.WORK_ARRAYS][Math.min(BLOCK, to - from)];
        double[] found = work[0];
        int failed = 0;
        for (int start = from; start < to; start += Math.min(BLOCK, to - start)) {
            int count = Math.min(BLOCK, to - start);
            int whole = width == 0 ? 0 : count - count % width;
            boolean complete = whole > 0 && lanes.solve(kernel, inputs, start, whole, fluid, work);
            for (int i = complete ? whole : 0; i < count; i++) {
                if (i >= whole || Double.isNaN(found[i])) {
                    found[i] = kernel.solve(inputs, start + i, fluid);
                    failed += Double.isNaN(found[i]) ? 1 : 0;
                }
            }
            System.arraycopy(found, 0, result, start, count);
        }
        return failed;
    }
}
