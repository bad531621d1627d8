package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.part.AccelerationLaw;
import dev.wearpath.part.IncrementLaw;
import dev.wearpath.part.Part;
import dev.wearpath.part.ResponseTransform;
import dev.wearpath.part.TimeFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** Finds parts by their names in study files: the built-in ones, and those that are {@linkplain Part registered}. */
public final class Parts {
    private Parts() {}

    /** The built-in processes, and then the registered ones. */
    public static List<IncrementLaw> processes() {
        return all(IncrementLaw.class, WearProcess.values());
    }

    /** The process that has a name. */
    public static Optional<IncrementLaw> process(String key) {
        return find(IncrementLaw.class, WearProcess.values(), key);
    }

    /** The built-in time scales, and then the registered ones. */
    public static List<TimeFunction> timeScales() {
        return all(TimeFunction.class, TimeScale.values());
    }

    /** The time scale that has a name. */
    public static Optional<TimeFunction> timeScale(String key) {
        return find(TimeFunction.class, TimeScale.values(), key);
    }

    /** The built-in stress laws, and then the registered ones. */
    public static List<AccelerationLaw> stressLaws() {
        return all(AccelerationLaw.class, StressLaw.values());
    }

    /** The stress law that has a name. */
    public static Optional<AccelerationLaw> stressLaw(String key) {
        return find(AccelerationLaw.class, StressLaw.values(), key);
    }

    /** The built-in transforms, and then the registered ones. */
    public static List<ResponseTransform> transforms() {
        return all(ResponseTransform.class, Transform.values());
    }

    /** The transform that has a name. */
    public static Optional<ResponseTransform> transform(String key) {
        return find(ResponseTransform.class, Transform.values(), key);
    }

    /** The class path is searched only for a name that is not built in. */
    private static <P extends Part> Optional<P> find(Class<P> kind, P[] builtIn, String key) {
        Predicate<P> named = part -> part.key().equals(key);
        return Arrays.stream(builtIn)
                .filter(named)
                .findFirst()
                .or(() -> all(kind, builtIn).stream().filter(named).findFirst());
    }

    private static <P extends Part> List<P> all(Class<P> kind, P[] builtIn) {
        List<P> parts = new ArrayList<>(Arrays.asList(builtIn));
        try {
            for (Part part : ServiceLoader.load(Part.class)) {
                if (!kind.isInstance(part)) {
                    continue;
                }
                if (parts.stream().anyMatch(other -> other.key().equals(part.key()))) {
                    throw new InvalidInputException(
                            "",
                            part.getClass().getName() + " is registered as '" + part.key() + "', a name that is taken.",
                            "Give it another key, or take it off the class path.");
                }
                parts.add(kind.cast(part));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException(
                    "",
                    "A registered part can't be loaded: " + e.getMessage() + ".",
                    "Put its class on the class path, with a public constructor that takes no arguments.");
        }
        return List.copyOf(parts);
    }

    /** For the getters that can only return a built-in part. */
    static <E extends Enum<E>> E builtIn(Class<E> kind, Part part, String getter) {
        if (!kind.isInstance(part)) {
            throw new IllegalStateException(
                    "'" + part.key() + "' is no " + kind.getSimpleName() + "; call " + getter + "().");
        }
        return kind.cast(part);
    }
}
