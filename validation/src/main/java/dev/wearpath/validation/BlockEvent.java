package dev.wearpath.validation;

import java.util.function.Supplier;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** A block of a validation. Loading this class is slow, so first ask {@code FlightRecorder.isInitialized()}. */
@Name("dev.wearpath.Block")
@Label("Block of replicates")
@Category("Wearpath")
@StackTrace(false)
final class BlockEvent extends Event {
    @Label("Index")
    long index;

    @Label("Scenarios")
    int scenarios;

    @Label("Replicates of all scenarios")
    int replicates;

    static Block around(int scenarios, Supplier<Block> work) {
        BlockEvent event = new BlockEvent();
        event.begin();
        Block block = work.get();
        event.index = block.index();
        event.scenarios = scenarios;
        event.replicates = block.replicates().size();
        event.commit();
        return block;
    }
}
