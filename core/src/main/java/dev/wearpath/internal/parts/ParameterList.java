package dev.wearpath.internal.parts;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The list of parameters that a model hands out. It carries the model's parts, and what is compiled from them, which so
 * stay out of the model's API. Immutable.
 */
public final class ParameterList<P> extends AbstractList<P> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private final ModelParts parts;
    private final List<P> items;
    private transient volatile @Nullable Object compiled;

    public ParameterList(ModelParts parts, Function<String, P> named) {
        this.parts = parts;
        items = IntStream.range(0, parts.size())
                .mapToObj(slot -> named.apply(parts.name(slot)))
                .toList();
    }

    public ModelParts parts() {
        return parts;
    }

    /** What is compiled from the parts, once. */
    public <T> T compiled(Class<T> type, Function<ModelParts, T> compiler) {
        Object known = compiled;
        if (known == null) {
            known = compiler.apply(parts);
            compiled = known;
        }
        return type.cast(known);
    }

    @Override
    public P get(int slot) {
        return items.get(slot);
    }

    @Override
    public int size() {
        return items.size();
    }
}
