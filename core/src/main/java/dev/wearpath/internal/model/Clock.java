package dev.wearpath.internal.model;

import dev.wearpath.model.TimeScale;

/** A time scale Λ(t), with its inverse and its derivatives. */
public enum Clock {
    LINEAR {
        @Override
        public double at(double time, double shape) {
            return time;
        }

        @Override
        public double time(double reading, double shape) {
            return reading;
        }

        @Override
        public double speed(double time, double reading, double shape) {
            return 1;
        }

        @Override
        public double shapeSlope(double time, double reading, double shape) {
            return 0;
        }

        @Override
        public double shapeUnit(double time) {
            return 1;
        }
    },
    POWER {
        @Override
        public double at(double time, double shape) {
            return Math.pow(time, shape);
        }

        @Override
        public double time(double reading, double shape) {
            return Math.pow(reading, 1 / shape);
        }

        @Override
        public double speed(double time, double reading, double shape) {
            return shape * reading / time;
        }

        @Override
        public double shapeSlope(double time, double reading, double shape) {
            return reading * Math.log(time);
        }

        @Override
        public double shapeUnit(double time) {
            return 1 / Math.max(1, Math.abs(Math.log(time)));
        }
    };

    public static Clock of(TimeScale scale) {
        return switch (scale) {
            case LINEAR -> LINEAR;
            case POWER -> POWER;
        };
    }

    /** Λ(t). */
    public abstract double at(double time, double shape);

    /** The time at which Λ has a reading; infinite if it never does. */
    public abstract double time(double reading, double shape);

    /** dΛ/dt at a positive time, where Λ has the given reading. */
    public abstract double speed(double time, double reading, double shape);

    /** dΛ/dγ at a positive time, where Λ has the given reading. */
    public abstract double shapeSlope(double time, double reading, double shape);

    /** A change of the shape that changes Λ at a time by about its own size. */
    public abstract double shapeUnit(double time);
}
