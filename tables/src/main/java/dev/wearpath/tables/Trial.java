package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.tables.DataSource.IndicatorColumn;
import dev.wearpath.tables.DataSource.StressColumn;
import dev.wearpath.tables.Survey.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What comes of reading a table as a survey of it suggests.
 *
 * @param decimalOpen whether the study must say what the decimal mark is
 * @param datesOpen whether it must give the order of dates
 * @param faults those that only a change to the table or to the guesses can mend
 * @param notes what was read and left out, if nothing is open or faulty
 */
public record Trial(boolean decimalOpen, boolean datesOpen, List<Problem> faults, List<String> notes) {
    /** No table was read. */
    public static final Trial NONE = new Trial(false, false, List.of(), List.of());

    /** Reads the whole table. */
    public static Trial of(Path file, Survey survey) {
        return of(file, survey, Optional.empty());
    }

    private static Trial of(Path file, Survey survey, Optional<Decimal> decimal) {
        TableFormat format = new TableFormat("data.", survey.sheet(), Optional.empty(), decimal, Optional.empty());
        try {
            List<String> notes = DataReader.read(source(new TableFile(file.toString(), file, format), survey))
                    .notes();
            return new Trial(decimal.isPresent(), false, List.of(), decimal.isPresent() ? List.of() : notes);
        } catch (InvalidInputException refusal) {
            String mend = refusal.problems().get(0).mend();
            if (decimal.isEmpty() && mend.equals(format.askForDecimal())) {
                return of(file, survey, Optional.of(Decimal.POINT));
            }
            boolean datesOpen = mend.equals(format.askForDates());
            return new Trial(decimal.isPresent(), datesOpen, datesOpen ? List.of() : refusal.problems(), List.of());
        }
    }

    private static DataSource source(TableFile table, Survey survey) {
        boolean wide = survey.unit().isEmpty();
        List<StressColumn> stresses = new ArrayList<>();
        for (Survey.Guess it : survey.with(Role.STRESS)) {
            // The law is not known yet, and this one allows any level. A stress's name can't hold these marks.
            stresses.add(new StressColumn(
                    Stress.of(it.header().replaceAll("[.*\\s]+", " "), StressLaw.EXPONENTIAL, 0), it.header()));
        }
        return new DataSource(
                table,
                new DataSource.Layout(wide, survey.unit().orElse(""), survey.time(), survey.ignored()),
                survey.timeUnit(),
                stresses,
                wide
                        ? List.of(new IndicatorColumn("wear", "wear"))
                        : survey.with(Role.INDICATOR).stream()
                                .map(it -> new IndicatorColumn(it.header(), it.header()))
                                .toList());
    }
}
