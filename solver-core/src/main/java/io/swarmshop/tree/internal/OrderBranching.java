package io.swarmshop.tree.internal;

import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Job;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A branching whose moves are jobs, each taken once. */
abstract class OrderBranching implements Branching {
    final Shop shop;

    OrderBranching(Shop shop) {
        this.shop = shop;
    }

    @Override
    public int depth() {
        return shop.jobCount();
    }

    @Override
    public int jobOf(int move) {
        return move;
    }

    @Override
    public int[] movesAfter(int[] path) {
        return jobsLeft(path);
    }

    @Override
    public String inWords(int[] path) {
        return path.length == 0
                ? "no job placed"
                : Working.listed(shop, Arrays.stream(path)) + (path.length < depth() ? ", …" : "");
    }

    @Override
    public Schedule schedule(int[] path) {
        Set<Integer> placed = Arrays.stream(path).boxed().collect(Collectors.toSet());
        return new Schedule(Edits.inOrder(shop, orderOf(path)).operations().stream()
                .filter(each -> placed.contains(each.job()))
                .toList());
    }

    /** A whole order that agrees with the path. */
    List<Integer> orderOf(int[] path) {
        return IntStream.concat(Arrays.stream(path), Arrays.stream(jobsLeft(path)))
                .boxed()
                .toList();
    }

    final int[] jobsLeft(int[] path) {
        boolean[] placed = new boolean[shop.jobCount()];
        for (int job : path) placed[job] = true;
        int[] left = new int[placed.length - path.length];
        for (int job = 0, count = 0; job < placed.length; job++) if (!placed[job]) left[count++] = job;
        return left;
    }

    final Job job(int index) {
        return shop.jobs().get(index);
    }
}
