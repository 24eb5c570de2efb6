package org.machinami.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                IntFunction<T> piece = worker.get();
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    results.set(i, piece.apply(i));
                }
            } finally {
                next.set(count);
            }
        };
        List<CompletableFuture<@Nullable Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(CompletableFuture.runAsync(work, task -> new Thread(task, "Machinami worker").start()));
        }
        try {
            work.run();
        } finally {
            helpers.forEach(helper -> helper.handle((none, failure) -> true).join());
        }
        try {
            helpers.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
