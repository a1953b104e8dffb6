package io.swarmshop.problem.crossdock;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses the transfers to give up when the store cannot hold them all. That is a knapsack problem over time: a greedy
 * choice by saving for each pallet comes first, and a short branch and bound then looks for a better one.
 */
final class Store {
    /** Enough to try every choice among eight transfers. */
    private static final int MOST_BRANCHES = 256;

    /** Among more transfers than this, so few branches cost much and gain little. */
    private static final int MOST_TO_BRANCH_ON = 64;

    private static final int UNDECIDED = -1;
    private static final int GIVEN_UP = -2;

    private final long capacity;
    private final long[] savings;
    private final long[] pallets;
    /** The stock only rises when a truck arrives, so arrivals are the moments. A stay excludes its last. */
    private final int[] firstMoment;

    private final int[] lastMoment;
    private final long[] stock;
    private final long[] greedyStock;
    /** The transfers that meet an overflow, by rising saving for each pallet, with the shipment in the low half. */
    private final long[] contested;
    /** By rank in {@link #contested}: undecided, given up, or the depth of the search that keeps it. */
    private final int[] fate;

    private final boolean[] bestGivenUp;

    private int contestedCount;
    private int branchesLeft;
    private long leastLoss;

    /** Shares {@code savings}, by shipment, with the caller: a shipment is transferred if it saves anything. */
    Store(CrossDock crossDock, long[] savings) {
        this.savings = savings;
        capacity = crossDock.capacity();
        List<CrossDock.Truck> trucks = crossDock.trucks();
        List<CrossDock.Shipment> shipments = crossDock.shipments();
        long[] moments = trucks.stream()
                .mapToLong(CrossDock.Truck::arrival)
                .distinct()
                .sorted()
                .toArray();
        pallets = shipments.stream().mapToLong(CrossDock.Shipment::pallets).toArray();
        firstMoment = shipments.stream()
                .mapToInt(shipment ->
                        countBefore(moments, trucks.get(shipment.from()).arrival()))
                .toArray();
        lastMoment = shipments.stream()
                .mapToInt(shipment ->
                        countBefore(moments, trucks.get(shipment.to()).departure()))
                .toArray();
        stock = new long[moments.length + 1];
        greedyStock = new long[stock.length];
        contested = new long[savings.length];
        fate = new int[savings.length];
        bestGivenUp = new boolean[savings.length];
    }

    private static int countBefore(long[] moments, long time) {
        int found = Arrays.binarySearch(moments, time);
        return found < 0 ? -found - 1 : found;
    }

    /** Sets the savings of the transfers given up to zero, and returns what they were worth. */
    long shedOverflow() {
        countStock();
        if (stock[fullestMoment()] <= capacity) return 0;
        rankContested();
        keepGreedily();
        branchesLeft = MOST_BRANCHES;
        Arrays.fill(fate, 0, contestedCount, UNDECIDED);
        if (contestedCount <= MOST_TO_BRANCH_ON) branch(0, 0);
        for (int rank = 0; rank < contestedCount; rank++) {
            if (bestGivenUp[rank]) savings[(int) contested[rank]] = 0;
        }
        return leastLoss;
    }

    private void countStock() {
        Arrays.fill(stock, 0);
        for (int shipment = 0; shipment < savings.length; shipment++) {
            if (savings[shipment] == 0) continue;
            stock[firstMoment[shipment]] += pallets[shipment];
            stock[lastMoment[shipment]] -= pallets[shipment];
        }
        for (int moment = 1; moment < stock.length; moment++) stock[moment] += stock[moment - 1];
    }

    private int fullestMoment() {
        int fullest = 0;
        for (int moment = 1; moment < stock.length; moment++) {
            if (stock[moment] > stock[fullest]) fullest = moment;
        }
        return fullest;
    }

    private void rankContested() {
        contestedCount = 0;
        for (int shipment = 0; shipment < savings.length; shipment++) {
            // The bits of positive floats sort as their values do.
            if (savings[shipment] > 0 && peak(stock, shipment) > capacity)
                contested[contestedCount++] =
                        ((long) Float.floatToIntBits((float) savingPerPallet(shipment)) << Integer.SIZE) | shipment;
        }
        Arrays.sort(contested, 0, contestedCount);
    }

    private void keepGreedily() {
        System.arraycopy(stock, 0, greedyStock, 0, stock.length);
        for (int rank = 0; rank < contestedCount; rank++) add(greedyStock, (int) contested[rank], -1);
        leastLoss = 0;
        for (int rank = contestedCount - 1; rank >= 0; rank--) {
            int shipment = (int) contested[rank];
            bestGivenUp[rank] = peak(greedyStock, shipment) + pallets[shipment] > capacity;
            if (bestGivenUp[rank]) leastLoss += savings[shipment];
            else add(greedyStock, shipment, 1);
        }
    }

    /** Some transfer in store at the fullest moment must go: tries each, and keeps it once it has been tried. */
    private void branch(int depth, long loss) {
        int moment = fullestMoment();
        long excess = stock[moment] - capacity;
        if (excess <= 0) {
            leastLoss = loss;
            for (int rank = 0; rank < contestedCount; rank++) bestGivenUp[rank] = fate[rank] == GIVEN_UP;
            return;
        }
        int rank = 0;
        for (; rank < contestedCount && branchesLeft > 0; rank++) {
            int shipment = (int) contested[rank];
            if (fate[rank] != UNDECIDED || moment < firstMoment[shipment] || moment >= lastMoment[shipment]) continue;
            if ((double) loss + (double) excess * savingPerPallet(shipment) >= (double) leastLoss) break;
            if (loss + savings[shipment] < leastLoss) {
                branchesLeft--;
                fate[rank] = GIVEN_UP;
                add(stock, shipment, -1);
                branch(depth + 1, loss + savings[shipment]);
                add(stock, shipment, 1);
            }
            fate[rank] = depth;
        }
        for (int tried = 0; tried < rank; tried++) {
            if (fate[tried] == depth) fate[tried] = UNDECIDED;
        }
    }

    private double savingPerPallet(int shipment) {
        return (double) savings[shipment] / (double) pallets[shipment];
    }

    private long peak(long[] levels, int shipment) {
        long peak = 0;
        for (int moment = firstMoment[shipment]; moment < lastMoment[shipment]; moment++)
            peak = Math.max(peak, levels[moment]);
        return peak;
    }

    private void add(long[] levels, int shipment, int sign) {
        for (int moment = firstMoment[shipment]; moment < lastMoment[shipment]; moment++)
            levels[moment] += sign * pallets[shipment];
    }
}
