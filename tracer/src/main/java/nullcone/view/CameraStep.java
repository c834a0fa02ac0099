package nullcone.view;

import nullcone.conformal.Vec3;

/**
 * One step of the camera, in the terms of the picture: x is to the right and y is down.
 *
 * @param orbit radians around the target, in the direction in which the scene seems to turn
 * @param turn radians by which the camera turns where it stands
 * @param roll radians by which the camera leans to the right
 * @param pan how far the scene seems to slide, in heights of the picture
 * @param zoom the logarithm of the factor by which the target comes nearer
 * @param fly steps to the right, down and ahead
 */
record CameraStep(Vec3 orbit, Vec3 turn, double roll, Vec3 pan, double zoom, Vec3 fly) {}
