package org.ecosweep.benchmarks.kernel;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecosweep.cli.terminal.Table;
import org.ecosweep.dynamics.orbit.Simulator;
import org.ecosweep.dynamics.orbit.Start;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.sweep.campaign.Campaign;
import org.ecosweep.sweep.text.Numbers;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the kernel under JMH and its baselines on the same orbits, one core each, and prints the ratios. It fails if the
 * spectra disagree where plain doubles suffice. Arguments: {@code --smoke}, and names of workloads.
 */
public final class KernelComparison {
    private final boolean smoke;
    private final Baselines baselines;
    private final Table table =
            new Table("work", "program", "microseconds an orbit", "ecosweep is faster by", "spectra agree");
    private final Map<Workload, Double> micros = new EnumMap<>(Workload.class);
    private boolean agreed = true;

    private KernelComparison(boolean smoke) throws IOException {
        this.smoke = smoke;
        baselines = Baselines.inTarget();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        KernelComparison comparison = new KernelComparison(List.of(arguments).contains("--smoke"));
        List<Workload> chosen = Arrays.stream(arguments)
                .filter(word -> !word.equals("--smoke"))
                .map(word -> Workload.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')))
                .toList();
        for (Workload workload : chosen.isEmpty() ? List.of(Workload.values()) : chosen) {
            System.err.println("Measuring " + workload.title);
            comparison.measure(workload);
        }
        comparison.print();
        System.exit(comparison.agreed ? 0 : 1);
    }

    private void measure(Workload workload) throws IOException, InterruptedException, RunnerException {
        Campaign campaign = workload.campaign(smoke);
        List<Start> starts = Workload.starts(campaign);
        Simulator simulator = Simulator.of(campaign.model(), campaign.settings());
        double own = underJmh(workload) * 1e6 / starts.size();
        micros.put(workload, own);
        table.row(workload.title, "ecosweep", Numbers.number(own, 3));
        for (Baselines.Baseline baseline :
                baselines.of(workload, campaign.model().dimension())) {
            int count = Math.min(starts.size(), baseline.most());
            List<Start> picks = IntStream.range(0, count)
                    .mapToObj(i -> starts.get((int) ((i + 0.5) * starts.size() / count)))
                    .toList();
            Baselines.Result[] results = new Baselines.Result[smoke || count == 1 ? 1 : 3];
            for (int i = 0; i < results.length; i++) {
                results[i] = baselines.run(baseline, workload.source, picks);
            }
            double seconds = Arrays.stream(results)
                    .mapToDouble(Baselines.Result::seconds)
                    .sorted()
                    .toArray()[results.length / 2];
            Agreement agreement = Agreement.of(
                    picks,
                    simulator.run(picks),
                    results[0].rows(),
                    others -> baselines.run(baseline, workload.source, others).rows(),
                    workload.source.measured);
            agreed &= agreement.isEnough();
            double theirs = seconds * 1e6 / count;
            table.row(
                    "",
                    baseline.name(),
                    Numbers.number(theirs, 3),
                    Numbers.number(theirs / own, 3),
                    agreement.toString());
        }
    }

    /** The median time of a sweep, in seconds. */
    private double underJmh(Workload workload) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName())
                        .param("workload", workload.name())
                        .param("smoke", String.valueOf(smoke))
                        .forks(smoke ? 0 : 1)
                        .warmupIterations(smoke ? 0 : 2)
                        .warmupTime(TimeValue.seconds(3))
                        .measurementIterations(smoke ? 1 : 3)
                        .measurementTime(TimeValue.milliseconds(smoke ? 1 : 1000))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private void print() throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d doubles a vector%s%n",
                Runtime.version(),
                Simulator.vectorLanes(),
                smoke ? "; a smoke run, so the times mean nothing" : "");
        table.print(new PrintWriter(System.out, true, Charset.defaultCharset()));
        Double steady = micros.get(Workload.NEVER_SETTLING);
        if (steady == null) {
            return;
        }
        Campaign campaign = Workload.NEVER_SETTLING.campaign(smoke);
        Kernel kernel = Kernel.of(campaign.model());
        double rate = (kernel.instructions(false) * campaign.settings().transientLength()
                        + kernel.instructions(true) * campaign.settings().duration())
                / (steady * 1e3);
        double peak = baselines.peakRate() / 1e9;
        System.out.printf(
                Locale.ROOT,
                "A step is %d arithmetic instructions, or %d with the spectrum: %.1f a nanosecond by the lane, %.0f%% of the core's peak of %.1f.%n",
                kernel.instructions(false),
                kernel.instructions(true),
                rate,
                100 * rate / peak,
                peak);
    }
}
