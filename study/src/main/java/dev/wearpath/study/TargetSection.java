package dev.wearpath.study;

import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import java.util.List;
import java.util.Optional;

/** Reads {@code targets}, and a target wherever else one stands. */
final class TargetSection {
    private TargetSection() {}

    static Optional<List<Target>> read(Value section, ModelSection form) {
        return section.node() instanceof Node.Sequence list && list.items().isEmpty()
                ? Optional.of(List.of())
                : section.distinctList(item -> target(item, form));
    }

    static Optional<Target> target(Value value, ModelSection form) {
        return value.text()
                .flatMap(text -> value.attempt(() -> Target.parse(text)))
                .flatMap(target -> known(target, value, form));
    }

    static Optional<Requirement> requirement(Value value, ModelSection form) {
        return value.text()
                .flatMap(text -> value.attempt(() -> Requirement.parse(text)))
                .filter(requirement -> known(requirement.target(), value, form).isPresent());
    }

    private static Optional<Target> known(Target target, Value value, ModelSection form) {
        List<String> names = form.indicatorNames();
        Optional<String> unknown = target.indicator().filter(name -> !names.isEmpty() && !names.contains(name));
        return unknown.isEmpty()
                ? Optional.of(target)
                : value.refuse("There is no indicator '" + unknown.get() + "'.", Spelling.mend(unknown.get(), names));
    }
}
