package io.swarmshop.app.explain;

import io.swarmshop.app.theme.Colours;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.Instance;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.GeneNames;
import io.swarmshop.problem.cell.FlowCell;
import java.awt.Color;

/** What the genes of one run are called. */
record Genes(Instance instance, Decoder decoder) {
    int size() {
        return decoder.size();
    }

    Color colour(int gene) {
        return Colours.ofJob(instance, decoder.jobOf(gene));
    }

    String name(int gene) {
        int job = decoder.jobOf(gene);
        if (job < 0)
            return instance instanceof FlowCell cell
                    ? cell.familyNames().get(gene - cell.jobCount())
                    : "a change of machine";
        String name = instance.jobNames().get(job);
        if (decoder instanceof GeneNames own) return own.nameOf(gene);
        if (decoder instanceof DockNumbers docks)
            return name + " at " + instance.machineNames().get(gene % docks.docks());
        if (decoder instanceof OperationDecoder operations && instance.problem() == Problem.OPEN_SHOP)
            return name + " on " + instance.machineNames().get(operations.machineOf(gene));
        return name;
    }

    /** Its job's number, for a cell with no room for a name. */
    String mark(int gene) {
        if (decoder.jobOf(gene) >= 0) return String.valueOf(decoder.jobOf(gene) + 1);
        return instance instanceof FlowCell cell ? "F" + (gene - cell.jobCount() + 1) : "|";
    }

    static int[] placesIn(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) places[order[place]] = place;
        return places;
    }
}
