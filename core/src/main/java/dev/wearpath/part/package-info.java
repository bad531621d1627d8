/**
 * The parts from which a model is made, as interfaces: a process, a time scale, a stress law and a transform. To add
 * one, implement its interface in one class. Fitting, life, simulation, planning and validation then work with it.
 */
@NullMarked
package dev.wearpath.part;

import org.jspecify.annotations.NullMarked;
