package io.swarmshop.search;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.Working;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where an algorithm notes what it does to each candidate. A candidate's page ends when it joins a {@link Batch}. Only
 * a range of pages is written, which bounds the memory, and none at all until the notebook is opened.
 */
public final class Notebook {
    private final IdentityHashMap<Solution, Integer> pageNumbers = new IdentityHashMap<>();
    private final Map<Integer, List<Note>> pages = new HashMap<>();
    private final Working working = new Working();
    private int firstPage;
    private int pageCount;
    private int page;
    private boolean writing;

    /** Where a constructive rule writes, which has no population to take notes on. */
    public Working working() {
        return working;
    }

    /** Whether notes on the present candidate are wanted. Ask before making one. */
    public boolean isWriting() {
        return writing;
    }

    /** Whether this step is being noted, on whichever candidates. */
    public boolean isOpen() {
        return pageCount > 0;
    }

    public void add(Note note) {
        if (writing) pages.computeIfAbsent(page, any -> new ArrayList<>()).add(note);
    }

    /** A local search has turned one solution into another, which takes over its page. */
    public Solution improved(Solution before, Solution after) {
        Integer number = pageCount == 0 || !after.isBetterThan(before) ? null : pageNumbers.get(before);
        if (number == null) return after;
        pageNumbers.put(after, number);
        if (covers(number))
            pages.computeIfAbsent(number, any -> new ArrayList<>())
                    .add(new Note.Improved(before.order(), before.value(), after.order(), after.value()));
        return after;
    }

    /** Forgets everything, and from now on writes so many pages. With none it is shut. */
    public void open(int first, int count) {
        pageNumbers.clear();
        pages.clear();
        firstPage = first;
        pageCount = count;
        page = 0;
        writing = covers(page);
    }

    /** Empty for a solution that came from no batch since the notebook was opened. */
    public Optional<Integer> pageOf(Solution solution) {
        return Optional.ofNullable(pageNumbers.get(solution));
    }

    public boolean covers(int number) {
        return number >= firstPage && number < firstPage + pageCount;
    }

    public List<Note> read(int number) {
        return List.copyOf(pages.getOrDefault(number, List.of()));
    }

    void turnPage() {
        if (pageCount > 0) writing = covers(++page);
    }

    /** These are what became of the last pages. */
    void scored(List<Solution> solutions) {
        if (pageCount == 0) return;
        for (int i = 0; i < solutions.size(); i++) pageNumbers.put(solutions.get(i), page - solutions.size() + i);
    }
}
