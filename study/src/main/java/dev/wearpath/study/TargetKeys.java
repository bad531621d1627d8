package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.TEXT;
import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.study.internal.Node;
import dev.wearpath.study.internal.Spelling;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Value;
import java.util.List;
import java.util.Optional;

/** A target, wherever one stands. */
final class TargetKeys {
    static final Type<Target> TARGET = TEXT.map(Target::parse).then(TargetKeys::known);

    static final Type<List<Target>> TARGETS = new Type<>(
            value -> value.node() instanceof Node.Sequence list && list.items().isEmpty()
                    ? List.of()
                    : TARGET.distinctList().read(value),
            targets -> Node.of(targets.stream().map(it -> Node.of(it.name())).toList()),
            TARGET.list().schema());

    static final Type<Requirement> REQUIREMENT = TEXT.map(Requirement::parse).then((requirement, value) -> {
        known(requirement.target(), value);
        return requirement;
    });

    private TargetKeys() {}

    private static Target known(Target target, Value value) {
        List<String> names = ModelKeys.indicatorNames(value.around());
        Optional<String> unknown = target.indicator().filter(name -> !names.isEmpty() && !names.contains(name));
        if (unknown.isPresent()) {
            throw refusal("There is no indicator '" + unknown.get() + "'.", Spelling.remedy(unknown.get(), names));
        }
        return target;
    }
}
