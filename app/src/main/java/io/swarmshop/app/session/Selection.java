package io.swarmshop.app.session;

import io.swarmshop.run.Plan;
import io.swarmshop.search.Member;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** What the user has singled out, shared by all the views. */
public final class Selection {
    public static final int NONE = -1;

    private final IntegerProperty member = new SimpleIntegerProperty(NONE);
    private final IntegerProperty job = new SimpleIntegerProperty(NONE);

    public Selection(Session session) {
        session.planProperty().map(Plan::method).subscribe(any -> member.set(NONE));
        session.planProperty().map(Plan::instance).subscribe(any -> {
            member.set(NONE);
            job.set(NONE);
        });
    }

    /** The index of the member whose schedule is shown in place of the best. */
    public IntegerProperty memberProperty() {
        return member;
    }

    /** The job that is highlighted. */
    public IntegerProperty jobProperty() {
        return job;
    }

    public Optional<Member> memberOf(Frame frame) {
        List<Member> members = frame.snapshot().members();
        return member.get() >= 0 && member.get() < members.size()
                ? Optional.of(members.get(member.get()))
                : Optional.empty();
    }
}
