package io.swarmshop.study;

import java.util.List;
import java.util.Optional;

/** The papers' experiments. */
public final class Studies {
    private static final List<Study> ALL = List.of(
            new ChenStudy(),
            new AmiriStudy(),
            AmiriPartsStudy.SETTINGS,
            AmiriPartsStudy.LONGER,
            new ShaLinFlowStudy(),
            new ShaLinJobStudy(),
            new ShaLinOpenStudy(),
            new HgaStudy(),
            new HgaPartsStudy(),
            new LiaoSetupStudy(),
            new LiaoDockStudy(),
            new LiaoLineStudy());

    private Studies() {}

    public static List<Study> all() {
        return ALL;
    }

    public static Optional<Study> find(String id) {
        return ALL.stream().filter(study -> study.id().equalsIgnoreCase(id)).findFirst();
    }
}
