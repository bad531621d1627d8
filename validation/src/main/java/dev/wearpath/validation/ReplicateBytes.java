package dev.wearpath.validation;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.Placement;
import dev.wearpath.validation.internal.design.Comparison;
import dev.wearpath.validation.internal.storage.Bytes;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The stored form of a replicate, within a block or a tally. */
final class ReplicateBytes {
    private static final List<Placement.Side> SIDES =
            List.of(Placement.Side.BELOW, Placement.Side.WITHIN, Placement.Side.ABOVE);

    private ReplicateBytes() {}

    /** NaN stands for a number that is absent. */
    static void write(DataOutput out, Replicate replicate) throws IOException {
        out.writeLong(replicate.index());
        for (Replicate.Row row : replicate.rows()) {
            Estimate estimate = row.estimate();
            out.writeBoolean(estimate != null);
            if (estimate == null) {
                Bytes.write(out, String.valueOf(row.failure()));
                Bytes.write(out, String.valueOf(row.message()));
                continue;
            }
            Interval interval = estimate.interval();
            out.writeDouble(estimate.value());
            out.writeDouble(Objects.requireNonNullElse(estimate.se(), Double.NaN));
            out.writeDouble(interval == null ? Double.NaN : interval.lower());
            out.writeDouble(interval == null ? Double.NaN : interval.upper());
            out.writeByte(row.side() == null ? -1 : SIDES.indexOf(row.side()));
        }
    }

    static Replicate read(DataInput in, Replicates work) throws IOException {
        long index = in.readLong();
        List<Comparison.Cell> cells = work.comparison().cells();
        List<Replicate.Row> rows = new ArrayList<>();
        for (int r = 0; r < cells.size(); r++) {
            if (!in.readBoolean()) {
                rows.add(work.row(r, null, null, Bytes.text(in), Bytes.text(in)));
                continue;
            }
            double value = in.readDouble();
            double se = in.readDouble();
            double lower = in.readDouble();
            double upper = in.readDouble();
            int side = in.readByte();
            Estimate estimate = new Estimate(
                    cells.get(r).name(),
                    value,
                    Double.isNaN(se) ? null : se,
                    Double.isNaN(lower) ? null : new Interval(lower, upper));
            rows.add(work.row(r, estimate, side < 0 ? null : SIDES.get(side), null, null));
        }
        return new Replicate(work.scenario().index(), index, rows);
    }
}
