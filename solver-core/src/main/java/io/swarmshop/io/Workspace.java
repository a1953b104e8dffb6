package io.swarmshop.io;

import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import java.util.Optional;

/**
 * All that the window needs to reopen as it was.
 *
 * @param plan the run as it began, with the slider changes since
 * @param step how far it had come
 * @param sliders as they stood, which may be ahead of the run
 * @param mine the schedule made by hand
 */
public record Workspace(Plan plan, long step, Settings sliders, Optional<Schedule> mine) {}
