package io.swarmshop.problem;

import io.swarmshop.model.Problem;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.provider.EnumSource;

/** Every problem whose solutions are schedules. */
@Retention(RetentionPolicy.RUNTIME)
@EnumSource(value = Problem.class, mode = EnumSource.Mode.EXCLUDE, names = "FUNCTION")
public @interface ScheduledProblems {}
