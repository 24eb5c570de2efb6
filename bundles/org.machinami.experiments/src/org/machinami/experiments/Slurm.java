package org.machinami.experiments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.pipeline.OutputFolder;

/** Has a cluster make the missing runs of a sweep, as a job array. Its nodes must share the files. */
public final class Slurm {
    /** How often tasks are submitted before the sweep gives up on them. */
    private static final int ATTEMPTS = 3;
    private static final long POLL_MILLISECONDS = 1000;
    private static final long LONGEST_PAUSE = 30 * POLL_MILLISECONDS;
    /**
     * A busy controller times out now and then. With pauses that double, so many failures in a row take ten minutes.
     */
    private static final int MOST_FAILURES = 24;
    /** What {@code sbatch --parsable} prints: the job, and its cluster if that is not the usual one. */
    private static final Pattern SUBMITTED = Pattern.compile("(\\d+)(?:;(\\S+))?");

    private final Sweep sweep;
    private final Path folder;
    private final List<String> options;
    private final Consumer<String> news;

    /** @param cluster empty for the usual one */
    private record Job(String id, String cluster) {
        /** A command of Slurm, sent to the job's cluster. */
        List<String> command(String program, String... arguments) {
            List<String> words = new ArrayList<>(List.of(program));
            if (!cluster.isEmpty()) {
                words.add("--clusters=" + cluster);
            }
            words.addAll(List.of(arguments));
            return words;
        }
    }

    /** @param options for {@code sbatch} */
    public Slurm(Sweep sweep, Path folder, List<String> options, Consumer<String> news) {
        this.sweep = sweep;
        this.folder = folder.toAbsolutePath().resolve("slurm");
        this.options = options;
        this.news = news;
    }

    /** @param command the sweep's own, to which each task adds its {@code --part} */
    public void run(List<String> command, int tasks, Progress progress) {
        String script = "#!/bin/sh\n" + Shell.line(List.of("cd", Path.of("").toAbsolutePath().toString()))
                + " || exit\nexec " + Shell.line(command) + " --part=\"$SLURM_ARRAY_TASK_ID/" + tasks + "\"\n";
        new OutputFolder(folder).write("task.sh", out -> out.write(script.getBytes(StandardCharsets.UTF_8)));
        for (int attempt = 0; !sweep.missing().isEmpty(); attempt++) {
            if (attempt == ATTEMPTS) {
                throw new InputException("slurm-failed", Location.of(folder),
                        sweep.missing().size() + " runs are missing after " + ATTEMPTS
                                + " attempts; the logs here say why, and the same command goes on with them");
            }
            String array = sweep.missing().stream().map(run -> run % tasks + 1).distinct().sorted().map(String::valueOf)
                    .collect(Collectors.joining(","));
            Job job = submit(array);
            news.accept((attempt == 0 ? "Submitted" : "Resubmitted") + " job " + job.id()
                    + (job.cluster().isEmpty() ? "" : " on " + job.cluster()) + ", tasks " + array);
            await(job, progress);
        }
    }

    private Job submit(String array) {
        String logs = folder.toString().replace("%", "%%") + "/%A_%a.log";
        List<String> command = new ArrayList<>(
                List.of("sbatch", "--parsable", "--job-name=machinami", "--array=" + array, "--output=" + logs));
        command.addAll(options);
        command.add(folder.resolve("task.sh").toString());
        String answer = call(command);
        return answer.lines().map(line -> SUBMITTED.matcher(line.strip())).filter(Matcher::matches).findFirst()
                .map(match -> new Job(match.group(1), Objects.toString(match.group(2), "")))
                .orElseThrow(() -> new InputException("slurm-failed", Location.of("--slurm"),
                        "sbatch names no job, but says: " + answer.replaceAll("\\R", " ")
                                + "; check the --sbatch options, and look for it with squeue"));
    }

    private void await(Job job, Progress progress) {
        Thread cancel = new Thread(() -> cancel(job));
        Runtime.getRuntime().addShutdownHook(cancel);
        boolean mayBeRunning = true;
        try {
            for (long pause = POLL_MILLISECONDS; isQueued(job); pause = Math.min(LONGEST_PAUSE, pause * 21 / 20)) {
                progress.report("slurm", sweep.progress());
                Thread.sleep(pause);
            }
            mayBeRunning = false;
        } catch (InputException e) {
            // Only the view of the queue is lost, which is no reason to throw the job's work away.
            mayBeRunning = false;
            throw new InputException("slurm-failed", Location.of("--slurm"),
                    "job " + job.id() + " cannot be watched, and is left running; when it has ended, the same command "
                            + "collects its results. " + e.diagnostics().get(0).message());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (!mayBeRunning) {
                Runtime.getRuntime().removeShutdownHook(cancel);
            }
        }
    }

    /**
     * Asked for by its id, a job that has long ended would be an error. Without --all, hidden partitions are left out.
     */
    private boolean isQueued(Job job) throws InterruptedException {
        List<String> command = job.command("squeue", "--all", "--me", "--noheader", "--format=%F");
        long pause = POLL_MILLISECONDS;
        for (int failures = 1; true; failures++) {
            try {
                return call(command).lines().map(String::strip).anyMatch(job.id()::equals);
            } catch (InputException e) {
                if (failures == MOST_FAILURES) {
                    throw e;
                }
                if (failures == 1) {
                    news.accept("Asking again, since " + e.diagnostics().get(0).message()
                            .replaceFirst("; check .*", ""));
                }
            }
            Thread.sleep(pause);
            pause = Math.min(LONGEST_PAUSE, 2 * pause);
        }
    }

    private void cancel(Job job) {
        try {
            call(job.command("scancel", job.id()));
        } catch (InputException e) {
            news.accept("Job " + job.id() + " may still be running: " + e.diagnostics().get(0).message());
        }
    }

    private static String call(List<String> command) {
        try {
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException("slurm-failed", Location.of("--slurm"), command.get(0) + " says: "
                        + output.replaceAll("\\R", " ") + "; check the cluster and the --sbatch options");
            }
            return output;
        } catch (IOException e) {
            throw new InputException("slurm-failed", Location.of("--slurm"),
                    command.get(0) + " cannot be started; run this on the login node of a Slurm cluster");
        }
    }
}
