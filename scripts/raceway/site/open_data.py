from calc_core.catalogue import Catalogue


def site_files(catalogue: Catalogue) -> dict[str, bytes]:
    return {}
