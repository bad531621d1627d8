package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.part.IncrementLaw;
import dev.wearpath.part.ResponseTransform;
import dev.wearpath.part.TimeFunction;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A reading that drifts toward failure. Immutable: each method that takes a setting gives a changed copy.
 *
 * <pre>{@code
 * Indicator.wiener("torque").threshold(-90)
 * Indicator.wiener("release").start(156).limit(186).timeScale(TimeScale.POWER)
 * }</pre>
 */
public final class Indicator implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Changed only while a copy is being made. NaN marks a number that was not given. */
    private static final class Settings implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;

        IncrementLaw process = WearProcess.WIENER;
        TimeFunction timeScale = TimeScale.LINEAR;
        ResponseTransform transform = Transform.NONE;
        NoiseClock noiseClock = NoiseClock.SCALED;
        boolean measurementError;
        double variancePower = Double.NaN;
        double resolution = Double.NaN;
        double threshold = Double.NaN;
        double limit = Double.NaN;
        double start = Double.NaN;

        @Override
        public Settings clone() {
            try {
                return (Settings) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final String name;
    private final Settings settings;

    private Indicator(String name, Settings settings) {
        this.name = Objects.requireNonNull(name);
        this.settings = settings;
    }

    /** A Wiener indicator on linear time. It still needs a threshold or a limit. */
    public static Indicator wiener(String name) {
        return new Indicator(name, new Settings());
    }

    /** A gamma indicator on linear time. It still needs a threshold or a limit. */
    public static Indicator gamma(String name) {
        return wiener(name).process(WearProcess.GAMMA);
    }

    /** An inverse Gaussian indicator on linear time. It still needs a threshold or a limit. */
    public static Indicator inverseGaussian(String name) {
        return wiener(name).process(WearProcess.INVERSE_GAUSSIAN);
    }

    /** With another built-in process. */
    public Indicator process(WearProcess process) {
        return process((IncrementLaw) process);
    }

    /** With any process. */
    public Indicator process(IncrementLaw process) {
        return with(s -> s.process = Objects.requireNonNull(process));
    }

    /** Its process, which must be a built-in one; {@link #incrementLaw} gives any. */
    public WearProcess process() {
        return Parts.builtIn(WearProcess.class, settings.process, "incrementLaw");
    }

    /** Its process. */
    public IncrementLaw incrementLaw() {
        return settings.process;
    }

    /** With another built-in time scale. */
    public Indicator timeScale(TimeScale timeScale) {
        return timeScale((TimeFunction) timeScale);
    }

    /** With any time scale. */
    public Indicator timeScale(TimeFunction timeScale) {
        return with(s -> s.timeScale = Objects.requireNonNull(timeScale));
    }

    /** Its time scale, which must be a built-in one; {@link #timeFunction} gives any. */
    public TimeScale timeScale() {
        return Parts.builtIn(TimeScale.class, settings.timeScale, "timeFunction");
    }

    /** Its time scale. */
    public TimeFunction timeFunction() {
        return settings.timeScale;
    }

    /** With its process on a transform of its readings; it needs a start. The rate and the noise are on that scale. */
    public Indicator transform(ResponseTransform transform) {
        return with(s -> s.transform = Objects.requireNonNull(transform));
    }

    /** Its transform. */
    public ResponseTransform transform() {
        return settings.transform;
    }

    /** With another clock for its variance. */
    public Indicator noiseClock(NoiseClock clock) {
        return with(s -> s.noiseClock = Objects.requireNonNull(clock));
    }

    /** The clock by which its variance grows. */
    public NoiseClock noiseClock() {
        return settings.noiseClock;
    }

    /** With a variance that grows as AF<sup>q</sup>, for a q from 0 to 3. At 1, stress just speeds up the clock. */
    public Indicator variancePower(double q) {
        requireFinite("variance_power", q);
        return with(s -> s.variancePower = q);
    }

    /** The power q; unless it was given, 0 for a Wiener indicator and 1 for the others. */
    public double variancePower() {
        return optional(settings.variancePower).orElse(settings.process.isMonotone() ? 1 : 0);
    }

    /** With or without an independent normal error on each reading, of {@code NAME.error_sd}. Wiener only. */
    public Indicator measurementError(boolean present) {
        return with(s -> s.measurementError = present);
    }

    /** Whether its readings have an error. */
    public boolean measurementError() {
        return settings.measurementError;
    }

    /** With readings that are rounded to the nearest multiple of a step. Not for Wiener. */
    public Indicator resolution(double step) {
        requireFinite("resolution", step);
        return with(s -> s.resolution = step);
    }

    /** The step to which its readings are rounded, if they are. */
    public OptionalDouble resolution() {
        return optional(settings.resolution);
    }

    /** Failing when the reading has changed by so much; the sign is the direction of wear. Replaces a limit. */
    public Indicator threshold(double change) {
        requireFinite("threshold", change);
        return with(s -> {
            s.threshold = change;
            s.limit = Double.NaN;
        });
    }

    /** The change at which a unit fails, given or from the limit and the start. */
    public OptionalDouble threshold() {
        return optional(change());
    }

    /** Failing at this reading; it needs a start. Replaces a threshold. */
    public Indicator limit(double reading) {
        requireFinite("limit", reading);
        return with(s -> {
            s.limit = reading;
            s.threshold = Double.NaN;
        });
    }

    /** The reading at which a unit fails, if that was given. */
    public OptionalDouble limit() {
        return optional(settings.limit);
    }

    /** With the reading of a new unit, at which units with no time-0 reading begin. */
    public Indicator start(double reading) {
        requireFinite("start", reading);
        return with(s -> s.start = reading);
    }

    /** The reading of a new unit, if that was given. */
    public OptionalDouble start() {
        return optional(settings.start);
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The wear at which a unit fails: positive, for an indicator of a model. */
    public double distance() {
        return Math.abs(requiredChange());
    }

    /** 1 if readings rise toward failure, −1 if they fall. */
    public int direction() {
        return requiredChange() < 0 ? -1 : 1;
    }

    private double change() {
        return Double.isNaN(settings.limit) ? settings.threshold : settings.limit - settings.start;
    }

    private double requiredChange() {
        double change = change();
        if (Double.isNaN(change)) {
            throw new IllegalStateException(name + " needs a threshold, or a limit and a start.");
        }
        return change;
    }

    private Indicator with(Consumer<Settings> change) {
        Settings copy = settings.clone();
        change.accept(copy);
        return new Indicator(name, copy);
    }

    private void requireFinite(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    "indicators." + name + "." + key, "The " + key + " is not a finite number.", "Give a number.");
        }
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public String toString() {
        return name;
    }
}
