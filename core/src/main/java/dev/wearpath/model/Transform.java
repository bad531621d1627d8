package dev.wearpath.model;

import dev.wearpath.Words;
import dev.wearpath.part.ResponseTransform;

/** The built-in transforms of an indicator's readings. */
public enum Transform implements ResponseTransform {
    /** The readings as they are. */
    NONE,

    /** ln y, for positive readings. */
    LOG,

    /** √y, for positive readings. */
    SQRT,

    /** 1/y, for positive readings. */
    RECIPROCAL;

    @Override
    public String key() {
        return Words.key(this);
    }

    @Override
    public double apply(double reading) {
        double positive = reading > 0 ? reading : Double.NaN;
        return switch (this) {
            case NONE -> reading;
            case LOG -> Math.log(positive);
            case SQRT -> Math.sqrt(positive);
            case RECIPROCAL -> 1 / positive;
        };
    }

    @Override
    public double inverse(double transformed) {
        double positive = transformed > 0 ? transformed : Double.NaN;
        return switch (this) {
            case NONE -> transformed;
            case LOG -> Math.exp(transformed);
            case SQRT -> positive * positive;
            case RECIPROCAL -> 1 / positive;
        };
    }

    @Override
    public double derivative(double reading) {
        return switch (this) {
            case NONE -> 1;
            case LOG -> 1 / reading;
            case SQRT -> 0.5 / Math.sqrt(reading);
            case RECIPROCAL -> -1 / (reading * reading);
        };
    }
}
