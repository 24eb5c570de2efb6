package org.machinami.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Does independent pieces of work in parallel, and keeps their order. All work that one command starts, however it is
 * nested, shares that command's threads: a step takes on helpers only while some are spare.
 */
public final class Workers {
    /** A list is cut into at most so many pieces, since a piece costs more than the least items do. */
    private static final int MOST_CHUNKS = 256;
    /**
     * A permit for each thread that may work beside the first. Each job of the workbench has its own, so that none
     * waits for another.
     */
    private static final ThreadLocal<Semaphore> SPARE = ThreadLocal
            .withInitial(() -> new Semaphore(Runtime.getRuntime().availableProcessors() - 1));

    private Workers() {
    }

    /** Does some work with at most so many threads busy at once, the calling one included. */
    public static <T> T limitedTo(int threads, Supplier<T> work) {
        Semaphore before = SPARE.get();
        SPARE.set(new Semaphore(threads - 1));
        try {
            return work.get();
        } finally {
            SPARE.set(before);
        }
    }

    /** In place of a parallel stream, which knows no limit. */
    public static <T> List<T> map(int count, IntFunction<T> item) {
        int chunk = count / MOST_CHUNKS + 1;
        List<T> results = new ArrayList<>(count);
        Workers.<List<T>>feed((count + chunk - 1) / chunk, Integer.MAX_VALUE,
                () -> i -> IntStream.range(i * chunk, Math.min(count, (i + 1) * chunk)).mapToObj(item).toList(),
                (part, i) -> results.addAll(part));
        return Collections.unmodifiableList(results);
    }

    public static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        return map(items.size(), i -> work.apply(items.get(i)));
    }

    public static void forEach(int count, IntConsumer work) {
        map(count, i -> {
            work.accept(i);
            return true;
        });
    }

    /**
     * The first failure stops the rest, and is thrown.
     *
     * @param threads the most that this step may use
     * @param worker makes what one thread uses for all its pieces
     */
    public static <T> List<T> map(int count, int threads, Supplier<IntFunction<T>> worker) {
        List<T> results = new ArrayList<>(count);
        feed(count, threads, worker, (result, i) -> results.add(result));
        return Collections.unmodifiableList(results);
    }

    /** The same, but the calling thread takes each result in order while the others work ahead. */
    public static <T> void feed(int count, int threads, Supplier<IntFunction<T>> worker, ObjIntConsumer<T> taker) {
        List<CompletableFuture<T>> results = Stream.generate(CompletableFuture<T>::new).limit(count).toList();
        AtomicInteger next = new AtomicInteger();
        Semaphore spare = SPARE.get();
        List<CompletableFuture<@Nullable Void>> helpers = new ArrayList<>();
        try {
            Hand<T> own = new Hand<>(worker, results, next);
            for (int i = 0; i < count; i++) {
                CompletableFuture<T> piece = results.get(i);
                do {
                    // Another step may have given its threads back since the last piece.
                    while (helpers.size() < threads - 1 && next.get() < count - 1 && spare.tryAcquire()) {
                        helpers.add(startHelper(new Hand<>(worker, results, next), spare));
                    }
                } while (!piece.isDone() && own.workOnce());
                taker.accept(resultOf(piece, spare), i);
            }
        } finally {
            next.set(count);
            helpers.forEach(helper -> resultOf(helper, spare));
        }
    }

    private static CompletableFuture<@Nullable Void> startHelper(Hand<?> hand, Semaphore spare) {
        return CompletableFuture.runAsync(() -> {
            SPARE.set(spare);
            try {
                hand.workAll();
            } finally {
                spare.release();
            }
        }, task -> new Thread(task, "Machinami worker").start());
    }

    /** A thread that waits lends its place to the steps within the piece that it waits for. */
    private static <T extends @Nullable Object> T resultOf(CompletableFuture<T> piece, Semaphore spare) {
        boolean waits = !piece.isDone();
        if (waits) {
            spare.release();
        }
        try {
            return piece.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            if (waits) {
                spare.acquireUninterruptibly();
            }
        }
    }

    /** One thread's share of the work. */
    private static final class Hand<T> {
        private final Supplier<IntFunction<T>> worker;
        private final List<CompletableFuture<T>> results;
        private final AtomicInteger next;
        private @Nullable IntFunction<T> tool;

        Hand(Supplier<IntFunction<T>> worker, List<CompletableFuture<T>> results, AtomicInteger next) {
            this.worker = worker;
            this.results = results;
            this.next = next;
        }

        void workAll() {
            boolean hasWorked = true;
            while (hasWorked) {
                hasWorked = workOnce();
            }
        }

        /** False if no piece is left. */
        boolean workOnce() {
            int piece = next.getAndUpdate(taken -> Math.min(taken + 1, results.size()));
            if (piece == results.size()) {
                return false;
            }
            try {
                results.get(piece).complete(tool().apply(piece));
            } catch (RuntimeException | Error e) {
                next.set(results.size());
                results.get(piece).completeExceptionally(new CompletionException(e));
            }
            return true;
        }

        private IntFunction<T> tool() {
            IntFunction<T> known = tool;
            if (known == null) {
                known = worker.get();
                tool = known;
            }
            return known;
        }
    }
}
