package dev.wearpath.validation;

import java.util.function.Predicate;

/** Where the blocks of a study are computed. Every engine gives the same result. */
interface Engine {
    /** Hands over the blocks from the first on, in order and on the calling thread, for as long as more are wanted. */
    void run(Blocks blocks, long first, Predicate<Block> wantsMore);
}
