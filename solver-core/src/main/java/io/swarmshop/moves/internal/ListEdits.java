package io.swarmshop.moves.internal;

import io.swarmshop.common.internal.Permutations;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;

/** Changes to a timetable's list that keep every job's route. Each returns whether it could be made. */
final class ListEdits {
    private static final int[] NO_JOBS = {};

    private final Resources shop;
    private final boolean[] draggedJob;
    private final boolean[] draggedResource;
    private final int[] dragged;

    ListEdits(Resources shop) {
        this.shop = shop;
        draggedJob = new boolean[shop.jobs.length];
        draggedResource = new boolean[shop.count()];
        dragged = new int[shop.size()];
    }

    /** Takes an operation to the other side of one on its resource or in its job, with all that hangs on it the other way. */
    boolean pass(ListTimer table, int moved, int target, boolean alongResource) {
        int[] list = table.list;
        int from = Permutations.placeOf(moved, list);
        int stride = Permutations.placeOf(target, list) > from ? 1 : -1;
        Arrays.fill(draggedJob, false);
        Arrays.fill(draggedResource, false);
        if (alongResource) dragJob(moved, stride);
        else draggedResource[table.resourceOf(moved)] = true;
        int count = 0;
        dragged[count++] = moved;
        int free = from;
        for (int place = from + stride, each = moved; each != target; place += stride) {
            each = list[place];
            if (draggedJob[shop.jobOf[each]] || draggedResource[table.resourceOf(each)]) {
                if (each == target) return false;
                dragJob(each, stride);
                draggedResource[table.resourceOf(each)] = true;
                dragged[count++] = each;
            } else {
                list[free] = each;
                free += stride;
            }
        }
        for (int i = 0; i < count; i++) list[free + i * stride] = dragged[i];
        return true;
    }

    /** The jobs that wait for its own come along, or on the way to the front those that it waits for. */
    private void dragJob(int operation, int stride) {
        draggedJob[shop.jobOf[operation]] = true;
        for (int job : linkedJobs(operation, stride)) draggedJob[job] = true;
    }

    private int[] linkedJobs(int operation, int stride) {
        if (stride > 0) return shop.isLastOfJob(operation) ? shop.precedence.followers(shop.jobOf[operation]) : NO_JOBS;
        return shop.isFirstOfJob(operation) ? shop.precedence.before(shop.jobOf[operation]) : NO_JOBS;
    }

    private boolean mustKeepOrder(int operation, int other, int stride) {
        for (int job : linkedJobs(operation, stride)) {
            if (job == shop.jobOf[other]) return true;
        }
        return shop.jobOf[operation] == shop.jobOf[other];
    }

    /** Gives the operation another option, and a place between its job's neighbours: the first at depth 0, the last at 1. */
    boolean reassign(ListTimer table, int moved, int option, double depth) {
        int[] list = table.list;
        int from = Permutations.placeOf(moved, list);
        int first = lastFreePlace(list, from, -1);
        table.choices[moved] = option;
        shift(list, from, first + (int) (depth * (lastFreePlace(list, from, 1) - first + 1)));
        return true;
    }

    /** The operation takes the option, and the one there that starts nearest to it takes its resource and, if it can, its place. */
    boolean trade(ListTimer table, ListTimer timed, int moved, int option) {
        int[] list = table.list;
        int wanted = shop.options[moved][option];
        int other = Resources.NONE;
        for (int each = timed.lastOnResource[wanted]; each != Resources.NONE; each = timed.onResource[each]) {
            if (other == Resources.NONE
                    || Math.abs(timed.starts[each] - timed.starts[moved])
                            < Math.abs(timed.starts[other] - timed.starts[moved])) other = each;
        }
        if (other != Resources.NONE) {
            for (int choice = 0; choice < shop.options[other].length; choice++) {
                if (shop.options[other][choice] == table.resourceOf(moved)) table.choices[other] = choice;
            }
            int from = Permutations.placeOf(moved, list);
            int to = Permutations.placeOf(other, list);
            approach(list, from, to);
            approach(list, Permutations.placeOf(other, list), from);
        }
        table.choices[moved] = option;
        return true;
    }

    private void approach(int[] list, int from, int to) {
        shift(
                list,
                from,
                to < from ? Math.max(to, lastFreePlace(list, from, -1)) : Math.min(to, lastFreePlace(list, from, 1)));
    }

    /** How far the operation at a place can go in a direction before it meets one that it may not pass. */
    private int lastFreePlace(int[] list, int from, int stride) {
        int place = from;
        while (place + stride >= 0
                && place + stride < list.length
                && !mustKeepOrder(list[from], list[place + stride], stride)) place += stride;
        return place;
    }

    private static void shift(int[] list, int from, int to) {
        int moved = list[from];
        if (from < to) System.arraycopy(list, from + 1, list, from, to - from);
        else System.arraycopy(list, to, list, to + 1, from - to);
        list[to] = moved;
    }
}
