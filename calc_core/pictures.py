"""What a calculator hands to the report layer to be drawn."""

from dataclasses import dataclass

from calc_core.models.application import Application


@dataclass(frozen=True)
class CarriagePicture:
    application: Application
    wheelbase: float
    track: float
    contact_distance: float
    diameter: float
    style: str  # "between" or "outside"
