package io.swarmshop.moves.internal;

/** An order of some of the jobs, from which one can be taken and into which one can be put at its best place. */
public abstract class PartialSequence {
    final int[] jobs;
    int length;
    /** So many jobs at the front, and so many at the back, stay where they are. */
    int fixedInFront;

    int fixedBehind;

    PartialSequence(int size) {
        jobs = new int[size];
    }

    abstract long value();

    /**
     * Puts the job where the value is least, and returns that value.
     *
     * @param reachable a value that some place is known to give, or the largest long
     */
    abstract long insertBest(int job, long reachable, SearchControl control);

    /** Only so many jobs at the front, and so many at the back, are as they were. */
    void changed(int sameInFront, int sameBehind) {}

    /** How many jobs may move. */
    final int movable() {
        return length - fixedInFront - fixedBehind;
    }

    final void load(int[] order, int count) {
        System.arraycopy(order, 0, jobs, 0, count);
        length = count;
        changed(0, 0);
    }

    final int removeAt(int place) {
        int job = jobs[place];
        System.arraycopy(jobs, place + 1, jobs, place, --length - place);
        changed(place, length - place);
        return job;
    }

    final void insertAt(int place, int job) {
        System.arraycopy(jobs, place, jobs, place + 1, length - place);
        jobs[place] = job;
        changed(place, length++ - place);
    }
}
