"""What parts lists call stepper and servo motors."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

_STEPPER = ("stepper",)
_SERVO_FLANGE = r"(?:[4689]0|1[0138]0)st"

MOTOR = Thing(
    "Motor",
    "motor",
    families=("motor",),
    nouns=Words(
        en="motor, stepper, stepper motor, stepping motor, step motor, servo motor, servomotor, ac servo, clearpath",
        de="Motor, Schrittmotor, Servomotor, Steppermotor",
        fr="moteur, moteur pas à pas, servomoteur",
        it="motore, motore passo passo, servomotore, motore stepper",
        es="motor, motor paso a paso, servomotor, motor a pasos",
    ),
    vague=Words(en="servo"),
    hints=Words(en="ac, integrated, yaskawa, delta, leadshine, jmc, lichuan, panasonic, mitsubishi, siemens"),
    spellings=(
        Spelling(r"(?:35|42|57|86)(?= (?:stepp|schrittmotor))|ihs[sv]~[4-8][0-9]"),  # By the flange, in mm.
        Spelling(r"nema~(?P<frame>0?8|1[147]|2[34]|34|42)", traits=_STEPPER),
        Spelling(r"(?P<frame>1[147]|2[34]|34)h[sedm][0-9]{1,4}[a-z]?(?:-[0-9a-z]{3,6}){0,2}", traits=_STEPPER),
        Spelling(r"(?:ldo-|sy|jk)?42(?:byg|sth|hs|hd|shd)[0-9a-z-]{1,16}", says={"frame": "17"}, traits=_STEPPER),
        Spelling(r"(?:ldo-|sy|jk)?57(?:byg|sth|hs|hd)[0-9a-z-]{1,16}", says={"frame": "23"}, traits=_STEPPER),
        Spelling(r"(?:ldo-|sy|jk)?(?:28|35|36|86)(?:by[gj]|sth|hs)[0-9a-z-]{1,16}", is_series=True, traits=_STEPPER),
        Spelling(rf"{_SERVO_FLANGE}-?m[0-9]{{3,5}}[a-z]{{0,3}}", traits=("servo",)),
        Spelling(_SERVO_FLANGE, traits=("servo",), is_weak=True),
    ),
    traits=(
        Trait(
            "stepper",
            Words(
                en="stepper, stepping, step motor",
                de="Schrittmotor, Steppermotor",
                fr="pas à pas",
                it="passo passo",
                es="paso a paso, a pasos",
            ),
            "stepper",
        ),
        Trait("servo", Words(en="servo, servomotor", fr="servomoteur", it="servomotore"), "servo"),
    ),
    figures={"frame": "nema_size", "torque": "holding_torque", "power": "rated_power"},
)

THINGS = (MOTOR,)
