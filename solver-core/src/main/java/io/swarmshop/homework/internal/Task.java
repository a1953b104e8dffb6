package io.swarmshop.homework.internal;

import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One student's problem.
 *
 * @param data what is given
 * @param working the solution, for the key; it is made when asked for
 * @param solution the schedule to draw below it, if there is one
 * @param isFair false if it can be answered without the method, as by the listed order
 */
public record Task(
        Shop shop,
        List<Working.Step> data,
        List<Question> questions,
        Supplier<List<Working.Step>> working,
        Optional<Schedule> solution,
        boolean isFair) {}
