package org.machinami.core.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;

/** Does independent pieces of work on a limited number of threads, and keeps their order. */
public final class Workers {
    private Workers() {
    }

    /**
     * The first failure stops the rest, and is thrown.
     *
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
        List<CompletableFuture<@Nullable Void>> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, count); i++) {
                helpers.add(CompletableFuture.runAsync(new Hand<>(worker, results, next)::workAll,
                        task -> new Thread(task, "Machinami worker").start()));
            }
            Hand<T> own = new Hand<>(worker, results, next);
            for (int i = 0; i < count; i++) {
                own.workUntil(results.get(i)::isDone);
                taker.accept(resultOf(results.get(i)), i);
            }
        } finally {
            next.set(count);
            helpers.forEach(CompletableFuture::join);
        }
    }

    private static <T> T resultOf(CompletableFuture<T> piece) {
        try {
            return piece.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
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
            workUntil(() -> false);
        }

        void workUntil(BooleanSupplier enough) {
            while (!enough.getAsBoolean()) {
                int piece = next.getAndIncrement();
                if (piece >= results.size()) {
                    return;
                }
                try {
                    results.get(piece).complete(tool().apply(piece));
                } catch (RuntimeException | Error e) {
                    next.set(results.size());
                    results.get(piece).completeExceptionally(new CompletionException(e));
                }
            }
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
